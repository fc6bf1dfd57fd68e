/** Natural Earth's outlines. Declaring them spares the compiler some megabytes of JSON. */
declare module "world-atlas/*" {
  const topology: import("topojson-specification").Topology<{
    countries: import("topojson-specification").GeometryCollection<{ name: string }>;
  }>;
  export default topology;
}
