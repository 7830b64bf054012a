package testenv

import "testing"

// Tally counts the kinds of case that a property has met, so that none can pass for want of cases.
type Tally map[string]int

// Require fails a test unless it has met each kind at least ten times.
// Under -short, where rapid draws a fifth of the cases, once is enough.
func (seen Tally) Require(t *testing.T, kinds ...string) {
	t.Helper()
	least := 10
	if testing.Short() {
		least = 1
	}
	for _, kind := range kinds {
		if seen[kind] < least {
			t.Errorf("only %d cases of %q", seen[kind], kind)
		}
	}
}
