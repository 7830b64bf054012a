package record

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// IsMap reports whether a value is a map that can be read now.
func IsMap(what string, node *document.Node, report *document.Report) bool {
	if node == nil || report.Waits(node.Kind) {
		return false
	}
	if node.Kind != document.Map {
		report.Errorf(node.At, "%s must be a map of fields and their values, but is %s.", what, node.Describe())
		return false
	}
	return true
}

// Word reads a setting that is one of a few words. It returns "" if there is none.
func Word(f field.Field, node *document.Node, words []string, report *document.Report) string {
	text, ok := ValueOf(f, node).Single(Subject{}, report)
	if i := slices.IndexFunc(words, func(word string) bool { return spelling.Same(word, text) }); i >= 0 {
		return words[i]
	}
	if ok {
		report.Errorf(node.At, "%s is %s. Use one of: %s.", f, node.Describe(), strings.Join(words, ", "))
	}
	return ""
}

// Names returns the names in a list that can be read now, and whether those are
// all. One name may stand for a list.
func Names(f field.Field, node *document.Node, report *document.Report) (names []*document.Node, all bool) {
	if node == nil {
		return nil, true
	}
	items := []document.Node{*node}
	if node.Kind == document.List {
		items = node.Items
	}
	for i := range items {
		if item := &items[i]; item.Kind == document.Scalar && item.IsSet() {
			names = append(names, item)
		} else if !report.Waits(item.Kind) {
			report.Errorf(item.At, "%s must be a list of names, but holds %s. Write it as [first, second].", f, item.Describe())
		}
	}
	return names, len(names) == len(items)
}
