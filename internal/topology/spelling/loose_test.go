package spelling

import "testing"

func TestLoose(t *testing.T) {
	t.Parallel()
	for pair, alike := range map[[2]string]bool{
		{"MH-03", "mh3"}:    true,
		{"RES B", "Res_b"}:  true,
		{"A-0", "a.000"}:    true,
		{"MH-3", "MH-30"}:   false,
		{"1-11", "11-1"}:    false,
		{"MH-101", "MH-11"}: false,
		{"MH", "MH-0"}:      false,
		{"東京-1", "京都-1"}:    false,
	} {
		if (Loose(pair[0]) == Loose(pair[1])) != alike {
			t.Errorf("%q are %q and %q", pair, Loose(pair[0]), Loose(pair[1]))
		}
	}
}
