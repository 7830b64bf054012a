package spelling

import "testing"

func TestCutBrackets(t *testing.T) {
	t.Parallel()
	type cut struct {
		stem, bracketed string
		found           bool
	}
	for key, want := range map[string]cut{
		" Length (m) ":      {"Length ", "m", true},
		"Cost (net) [EUR]":  {"Cost (net) ", "EUR", true},
		"距離【ｋｍ】":            {"距離", "km", true},
		"Length\n(ft)":      {"Length\n", "ft", true},
		"()":                {"", "", true},
		"Length (m) so far": {stem: "Length (m) so far"},
		"Length m)":         {stem: "Length m)"},
		"Length (\xff":      {stem: "Length (\xff"},
		"":                  {},
	} {
		var got cut
		got.stem, got.bracketed, got.found = CutBrackets(key)
		if got != want {
			t.Errorf("%q gives %+v, want %+v", key, got, want)
		}
	}
}
