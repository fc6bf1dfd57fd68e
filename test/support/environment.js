/**
 * Jest's environment for Node, with an ordinary global object. Jest's own sends each use of a global, such as `Math` or
 * `Infinity`, through a proxy, which makes the solvers' and the readers' inner loops far slower.
 */
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

module.exports = class PlainEnvironment extends TestEnvironment {
  constructor(config, context) {
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
  }
};
