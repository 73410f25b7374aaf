// tsserver finds a plugin without reading `exports`, and calls whatever `require` gives it.
module.exports = require("../dist/src/tools/language/tsserver.js").default;
