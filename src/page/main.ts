// dist/zdim.html. The page holds no mathematics: it asks the public API.

import { startCounts } from "./counts.js";
import { startSpace } from "./space.js";

startSpace();
startCounts();
