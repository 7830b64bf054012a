package spelling

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 5000) }

func TestIndexAgreesWithSuggest(t *testing.T) {
	t.Parallel()
	name := rapid.StringOfN(rapid.RuneFrom([]rune("abAé1/")), 1, 7, -1)
	rapid.Check(t, func(t *rapid.T) {
		names := rapid.SliceOfN(name, 0, 12).Draw(t, "names")
		typed := name.Draw(t, "typed")
		suggestion := Suggest(typed, slices.Values(names)).String()
		if got := NewIndex(names).HasNear(typed); got != strings.HasPrefix(suggestion, "Did you mean") {
			t.Fatalf("got %t, but Suggest says: %s", got, suggestion)
		}
	})
}

func TestSuggestKnowsSitesAndTags(t *testing.T) {
	t.Parallel()
	names := []string{"North/sw1", "South/sw1", "North/sw3", "sw2", "pier (A-17)"}
	for typed, want := range map[string]string{
		"sw1":       `Did you mean one of "North/sw1", "South/sw1"?`,
		"SW3":       `Did you mean "North/sw3"?`,
		"North/sw2": `Did you mean "sw2"?`,
		"pier":      `Did you mean "pier (A-17)"?`,
		"sw4":       `Did you mean "sw2"?`,
	} {
		if got := Suggest(typed, slices.Values(names)).String(); got != want {
			t.Errorf("%s: got %s", typed, got)
		}
	}
}
