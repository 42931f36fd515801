// The server gives uplot.js from the WebJar. These are its types, for tsc.
export { default } from "uplot";
