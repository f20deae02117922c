exports.ProxyAgent = function () {
  throw new Error('undici is not bundled');
};
