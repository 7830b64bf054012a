package format

import (
	"strconv"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

func TestDetectsFormatByName(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"a.CSV":          CSV,
		"a.tsv":          CSV,
		"a.json":         YAML,
		"a.clab.yml":     Containerlab,
		"a.clab.d/a.yml": YAML,
		"a.txt":          Numeric,
	} {
		if got := detect(name, input{text: "1 1 1", arguments: new(record.Arguments)}, new(document.Report)).name; got != want {
			t.Errorf("%s: got %s; want %s", name, got, want)
		}
	}
}

func TestNumberNamesAreSorted(t *testing.T) {
	t.Parallel()
	for n := 1; n < 1100; n++ {
		names, index := numberNames(n)
		for i := range n {
			if i > 0 && names[i-1] >= names[i] || names[index[i]] != strconv.Itoa(i+1) {
				t.Fatalf("%d switches: %v", n, names)
			}
		}
	}
}
