declare module "*.css" {
  const text: string;
  export default text;
}

interface Window {
  Plotly: import("../player/types.ts").Plotly;
}
