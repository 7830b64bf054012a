package spelling

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// A sheet seldom counts uplinks, but marks its critical sites. So the name of core_uplinks, where it is no key,
// may be a column and the marks in it that mean 2, as in Critical=Y|Yes. One with a ! before it means 1.

// marks is such a column. Its marks are in lower case.
type marks struct {
	column   string
	two, one []string
	warnings int
}

// marksOf is nil for a name that has no marks.
func marksOf(name string) *marks {
	column, words, found := strings.Cut(name, "=")
	if !found {
		return nil
	}
	column = column[strings.LastIndex(column, "|")+1:] // after any alternatives
	m := &marks{column: document.Name(column), one: []string{"n", "no", "false", "0", "-"}}
	for word := range strings.SplitSeq(strings.ToLower(words), "|") {
		mark, meansOne := strings.CutPrefix(document.Name(word), "!")
		if meansOne {
			m.one = append(m.one, document.Trim(mark))
		} else {
			m.two = append(m.two, mark)
		}
	}
	return m
}

// uplinks is the count that a cell stands for. A mark that is not known means 1, and gets a warning the first time.
func (m *marks) uplinks(cell *document.Node, report *document.Report) *document.Node {
	if !cell.Is(document.Scalar) || !cell.IsSet() {
		return cell
	}
	mark := strings.ToLower(document.Name(cell.Text))
	count := &document.Node{Kind: document.Scalar, Text: "1", At: cell.At}
	if slices.Contains(m.two, mark) {
		count.Text = "2"
	} else if !slices.Contains(m.one, mark) && m.warnings < document.MaxErrors {
		m.warnings++
		m.one = append(m.one, mark)
		report.Warnf(warning.UnknownMark, cell.At, "%s has %s, which is read as one uplink. To the name of core_uplinks in %s, add %s if it means two, or %s if it means one.",
			document.Quote(m.column), document.Quote(mark), field.FieldNames.Named(), document.Quote("|"+mark), document.Quote("|!"+mark))
	}
	return count
}
