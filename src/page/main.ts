// dist/zdim.html. The page holds no mathematics: it asks the library.

import { startCounter } from "./counter.js";
import { startFinder } from "./finder.js";
import { startSpace } from "./space.js";
import { startViews } from "./views.js";

startViews(startFinder(), startCounter());
startSpace();
