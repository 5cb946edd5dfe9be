// digwell as a CommonJS dependency of the application sees it.
import digwell = require('digwell');
export = digwell;
