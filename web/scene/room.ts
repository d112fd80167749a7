/** What a scene is laid out for. */
export interface Room {
  /** In CSS pixels. */
  width: number;
  /** The size of the text round the picture. */
  em: number;
}

/** That of every export, which suits a slide. */
export const PAPER: Room = { width: 860, em: 15 };

/** For three plots abreast. */
export const WIDE_PAPER: Room = { ...PAPER, width: 1140 };

const PROJECTOR_WIDTH = 1600;

/** How much a picture that is laid out in pixels is magnified, so that its small print reads from the back row. */
export const zoomAt = (width: number): number => (width >= PROJECTOR_WIDTH ? 1.35 : 1);
