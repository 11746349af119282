// dist/zdim.html. The page holds no mathematics: it asks the library.

import { startCounts } from "./counts.js";
import { startFinder } from "./finder.js";
import { startSpace } from "./space.js";

startSpace();
startFinder();
startCounts();
