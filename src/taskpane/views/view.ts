/** What the pane gives each view. */
export interface ViewProps {
  readonly onBack: () => void;
}
