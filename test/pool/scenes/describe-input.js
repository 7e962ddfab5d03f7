const inputs = require('../inputs');

/** Throws a description of what it was given, since a scene has no other way to answer. */
module.exports = async (gl, { name, value }) => {
  throw new Error(JSON.stringify(await inputs[name].describe(value)));
};
