declare module "*.css" {
  const text: string;
  export default text;
}

interface Window {
  Plotly: import("./types").Plotly;
}
