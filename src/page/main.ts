// dist/zdim.html. The page holds no mathematics: it asks the library.

import { startAddress } from "./address.js";
import { startCompare } from "./compare/view.js";
import { startCount } from "./count/view.js";
import { startNames } from "./fields/names.js";
import { startFind } from "./find/view.js";
import { startMeasure, tell } from "./measure/view.js";
import { startViews } from "./views.js";

startAddress(tell);
startViews();
startNames();
startMeasure();
startFind();
startCompare();
startCount();
