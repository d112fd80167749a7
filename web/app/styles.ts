import { type CSSResult, unsafeCSS } from "lit";
import { sceneStyles } from "../scene/screen.ts";
import controlStyles from "../ui/controls.css";
import playerStyles from "../ui/player/player.css";
import practiceStyles from "../ui/practice/practice.css";
import themeStyles from "../ui/theme.css";
import chromeStyles from "./chrome.css";
import layoutStyles from "./layout.css";
import shareStyles from "./share/share.css";
import { pages } from "./views.ts";

export const styles: CSSResult[] = [
  themeStyles,
  sceneStyles,
  controlStyles,
  layoutStyles,
  playerStyles,
  shareStyles,
  ...Object.values(pages).map((page) => page.styles ?? ""),
  practiceStyles,
  chromeStyles,
].map(unsafeCSS);
