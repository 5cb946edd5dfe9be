/** One table of the report. */
export interface Section {
  title: string;
  head: string[];
  /** A row is measured only if it is asked for. `measure` gives the cells after its title. */
  rows: { title: string; measure: () => string[] | Promise<string[]> }[];
}
