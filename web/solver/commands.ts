// What the page's workers do beside the engine's own methods.
export const commands = {};
