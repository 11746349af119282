// dist/zdim.html. The page holds no mathematics: it asks the library.

import { startCount } from "./count/view.js";
import { startFind } from "./find/view.js";
import { startMeasure } from "./measure/view.js";
import { startViews } from "./views.js";

startViews(startFind(), startCount());
startMeasure();
