const PROJECTOR_WIDTH = 1600;

/** How much a picture that is laid out in pixels is magnified, so that its small print reads from the back row. */
export const zoomAt = (width: number): number => (width >= PROJECTOR_WIDTH ? 1.35 : 1);
