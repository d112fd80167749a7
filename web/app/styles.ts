import { type CSSResult, unsafeCSS } from "lit";
import { sceneStyles } from "../scene/screen.ts";
import cardStyles from "../ui/cards.css";
import controlStyles from "../ui/controls.css";
import formStyles from "../ui/form.css";
import glossaryStyles from "../ui/glossary/glossary.css";
import playerStyles from "../ui/player/player.css";
import practiceStyles from "../ui/practice/practice.css";
import stageStyles from "../ui/stage/stage.css";
import themeStyles from "../ui/theme.css";
import chromeStyles from "./chrome.css";
import galleryStyles from "./gallery/gallery.css";
import headerStyles from "./header.css";
import layoutStyles from "./layout.css";
import presentStyles from "./present/present.css";
import shareStyles from "./share/share.css";
import { pages } from "./views.ts";

export const styles: CSSResult[] = [
  themeStyles,
  sceneStyles,
  controlStyles,
  formStyles,
  cardStyles,
  headerStyles,
  layoutStyles,
  stageStyles,
  glossaryStyles,
  galleryStyles,
  playerStyles,
  shareStyles,
  ...Object.values(pages).map((page) => page.styles ?? ""),
  practiceStyles,
  chromeStyles,
  presentStyles,
].map(unsafeCSS);
