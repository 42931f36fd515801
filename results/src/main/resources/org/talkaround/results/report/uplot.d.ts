// The page inlines uPlot from its WebJar. These are its types, for tsc.
export { default } from "uplot";
