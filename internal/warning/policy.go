package warning

import "slices"

// Policy is what the user wants done about warnings.
type Policy struct {
	Ignored []string // the names of codes
	Strict  bool     // any other warning is an error
}

// Ignores reports whether the warnings of a code are passed over.
func (p Policy) Ignores(c Code) bool { return slices.Contains(p.Ignored, c.String()) }
