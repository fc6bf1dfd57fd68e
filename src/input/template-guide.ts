/** The title of the sheet that explains the blank supply chain. That sheet repeats every heading, and is no list. */
export const GUIDE_TITLE = "How to fill in the supply chain";
