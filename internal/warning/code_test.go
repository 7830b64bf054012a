package warning_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/warning"
)

// released only grows, since users' policies hold these names.
const released = `
not-utf8 unused-file missing-page linked-file damaged-workbook hidden-sheet unknown-sheet title-line quoted-rows hidden-row
row-left-out uncalculated-formula ignored-field misspelt-field misplaced-field repeated-field unused-field-name unknown-mark
unknown-unit conflicting-units mixed-currencies ambiguous-number rounded-values blank-price blank-load unused-load unused-max-load
unused-trunk-types unknown-code filtered-out filter-near-miss unlisted-switch similar-names cabled-manholes unlinked-switch
cable-left-out untyped-cable unknown-port-kind unmapped-distance parallel-links shape-left-out closed-line unticked-feature
idle-feature unread-description wide-snap shared-vertex short-link tiny-distances stray-switch zero-coordinates departed-switch
retired-cable departed-paid-link partial-built-plan unlimited-core moved-port unread-built-plan forgotten-plan
core-at-passive-point core-out-of-service planned-cable cores-apart overfull-link shared-trench untried-routes`

func TestAReleasedCodeLasts(t *testing.T) {
	t.Parallel()
	names := slices.Collect(warning.Names)
	for name := range strings.FieldsSeq(released) {
		if !slices.Contains(names, name) {
			t.Errorf("%s is gone", name)
		}
	}
}

func TestEachCodeHasItsOwnNameAndARemedy(t *testing.T) {
	t.Parallel()
	isName := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)+$`).MatchString
	seen := map[string]bool{}
	for code := range warning.Count {
		d := code.Declaration()
		if !isName(d.Name) || seen[d.Name] || d.Meaning == "" || d.Remedy == "" {
			t.Errorf("code %d is declared as %+v", code, d)
		}
		seen[d.Name] = true
	}
}
