/** What all labelled controls accept. */
export interface FieldProps {
  label: string;
  /** Shown below: the reason for a default, or what the value means. */
  hint?: string;
  /** The value is taken, but looks like a slip. It is shown in place of the hint. */
  warning?: string;
  error?: string;
  /** The label stands beside the control, above it, or is only read out. */
  layout?: 'row' | 'stacked' | 'bare';
  disabled?: boolean;
}

/** Attributes that tie a control to its label and notes. */
export interface ControlAttributes {
  id: string;
  disabled: boolean;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

/** Named values of a number, with "Other" for one that has no name. */
export function withOther(named: { value: number; label: string }[], own: number): typeof named {
  return named.some(({ value }) => value === own) ? named : [...named, { value: own, label: 'Other' }];
}
