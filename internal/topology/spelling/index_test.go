package spelling

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 5000) }

func TestIndexAgreesWithReadingAllNames(t *testing.T) {
	t.Parallel()
	name := rapid.OneOf(rapid.StringOfN(rapid.RuneFrom([]rune("abAé1")), 1, 7, -1), rapid.StringOfN(rapid.RuneFrom([]rune("ab")), 6, 11, -1))
	rapid.Check(t, func(t *rapid.T) {
		names := rapid.SliceOfN(name, 0, 6).Draw(t, "names")
		typed := name.Draw(t, "typed")
		isNeighbour := func(name string) bool { return numberless(name) == numberless(typed) && Loose(name) != Loose(typed) }
		meant, want := closest(typed, slices.Values(slices.DeleteFunc(slices.Clone(names), isNeighbour)), editsInNearMiss)
		if got := NewIndex(names).HasNear(typed); got != want {
			t.Fatalf("got %t, but the nearest is %q", got, meant)
		}
	})
}

func TestNearMisses(t *testing.T) {
	t.Parallel()
	index := NewIndex([]string{"B-12", "North/sw1", "gym", "library-east", "4933192", "leaf9"})
	for typed, want := range map[string]bool{
		"MH-12":        false,
		"b-12":         true,
		"sw1":          true,
		"gym (A-17)":   true,
		"gmy":          true,
		"ilbrary-eats": true,
		"library":      false,
		"B-13":         false,
		"B-012":        true,
		"B-l2":         true,
		"4933191":      false,
		"4933129":      false,
		"leaf10":       false,
		"leaf":         true,
	} {
		if index.HasNear(typed) != want {
			t.Errorf("%s: want %t", typed, want)
		}
	}
}

func TestSuggestKnowsSitesAndTags(t *testing.T) {
	t.Parallel()
	names := []string{"North/sw1", "South/sw1", "North/sw3", "sw2", "pier (A-17)"}
	for typed, want := range map[string]string{
		"sw1":       `Did you mean one of "North/sw1", "South/sw1"?`,
		"SW3":       `Did you mean "North/sw3"?`,
		"North/sw2": `Did you mean "sw2"?`,
		"pier":      `Did you mean "pier (A-17)"?`,
		"sw4":       "Add that switch, or correct the name.",
		"ws2":       `Did you mean "sw2"?`,
	} {
		if got := Suggest(typed, slices.Values(names)).String(); got != want {
			t.Errorf("%s: got %s", typed, got)
		}
	}
}
