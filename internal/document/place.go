package document

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// Origin is a file, an argument or a flag, or a value nested in one of them.
type Origin struct {
	argument string
	parent   *Origin
	label    string // a root's name, or a key
	index    int    // -1 for a key; a root's number
	sheet    *sheet // nil unless it is a sheet of a workbook
}

type sheet struct {
	book   *Origin
	name   string
	number int // from 1
}

// NewOrigin makes an origin that messages call label. argument is the Terraform
// argument that it came in by, if any.
func NewOrigin(label, argument string) *Origin { return &Origin{label: label, argument: argument} }

// Numbered makes an origin for one of several texts, which sort by their numbers.
func Numbered(label, argument string, number int) *Origin {
	return &Origin{label: label, argument: argument, index: number}
}

// Key is the entry of o with that key.
func (o *Origin) Key(key string) *Origin {
	return &Origin{argument: o.argument, parent: o, label: key, index: -1}
}

// Index is the item of o at that index.
func (o *Origin) Index(index int) *Origin {
	return &Origin{argument: o.argument, parent: o, index: index}
}

// Sheet is a sheet of the workbook o. Its lines are rows, and its places are written as cells.
func (o *Origin) Sheet(name string, number int) *Origin {
	within := *o
	within.sheet = &sheet{o, name, number}
	return &within
}

// Book is the workbook of which o is a sheet, or nil.
func (o *Origin) Book() *Origin {
	if o.sheet == nil {
		return nil
	}
	return o.sheet.book
}

// Title is the name of a sheet, or of a file without its folders. It is empty for any other origin. o may be nil.
func (o *Origin) Title() string {
	switch {
	case o == nil || o.parent != nil:
		return ""
	case o.sheet != nil:
		return o.sheet.name
	}
	return o.label[strings.LastIndexAny(o.label, `/\`)+1:]
}

// withoutFolders is o with its file called by its base name. o may be nil.
func (o *Origin) withoutFolders() *Origin {
	switch {
	case o == nil:
		return nil
	case o.sheet != nil:
		return o.sheet.book.withoutFolders().Sheet(o.sheet.name, o.sheet.number)
	case o.parent != nil: // such as a file in an archive
		within := *o
		within.parent = o.parent.withoutFolders()
		return &within
	}
	return NewOrigin(o.Title(), o.argument)
}

// Place is the whole of o.
func (o *Origin) Place() Place { return Place{origin: o} }

// At is a place in the text of o. Lines and columns count from 1; 0 means not known.
func (o *Origin) At(line, column int) Place {
	return Place{origin: o, line: int32(line), column: int32(column)}
}

var identifier = regexp.MustCompile(`^[a-z_]{1,40}$`)

// String is the label, followed by the path as HCL would write it.
func (o *Origin) String() string {
	switch {
	case o.sheet != nil:
		return fmt.Sprintf("%s:%s", o.sheet.book, sheetName(o.sheet.name))
	case o.parent == nil:
		return Printable(o.label)
	case o.index >= 0:
		return fmt.Sprintf("%s[%d]", o.parent, o.index)
	case identifier.MatchString(o.label):
		return fmt.Sprintf("%s.%s", o.parent, o.label)
	}
	return fmt.Sprintf("%s[%s]", o.parent, Quote(o.label))
}

// sheetName is a name as a formula would write it.
func sheetName(name string) string {
	needsQuotes := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }
	if strings.ContainsFunc(name, needsQuotes) {
		return "'" + Bare(name) + "'"
	}
	return Bare(name)
}

// ColumnName is a spreadsheet's letters for a column, counted from 1.
func ColumnName(column int) (letters string) {
	for ; column > 0; column = (column - 1) / 26 {
		letters = string(rune('A'+(column-1)%26)) + letters
	}
	return letters
}

// Place is where a value was written. The zero Place is nowhere in particular.
type Place struct {
	origin       *Origin
	line, column int32
}

// Origin is the text that holds the place, or the value that it is.
func (p Place) Origin() *Origin { return p.origin }

// Line is the line of a text or the row of a sheet, or 0.
func (p Place) Line() int { return int(p.line) }

// Argument is the Terraform argument that holds the place, or "".
func (p Place) Argument() string {
	if p.origin == nil {
		return ""
	}
	return p.origin.argument
}

// Compare orders places by their texts, as those were given, and within each.
func (p Place) Compare(q Place) int {
	return cmp.Or(cmp.Compare(p.text(), q.text()), cmp.Compare(p.sheet(), q.sheet()), cmp.Compare(p.line, q.line), cmp.Compare(p.column, q.column))
}

// SharesText is false for places in two of several texts, or in two sheets.
func (p Place) SharesText(q Place) bool { return p.text() == q.text() && p.sheet() == q.sheet() }

func (p Place) sheet() int {
	if p.origin == nil || p.origin.sheet == nil {
		return 0
	}
	return p.origin.sheet.number
}

func (p Place) text() int {
	if p.origin == nil || p.origin.parent != nil {
		return 0
	}
	return p.origin.index
}

// Portable is the place with its file called by its base name.
func (p Place) Portable() string {
	p.origin = p.origin.withoutFolders()
	return p.String()
}

func (p Place) String() string {
	switch {
	case p.origin == nil:
		return ""
	case p.line == 0:
		return p.origin.String()
	case p.origin.sheet != nil:
		return fmt.Sprintf("%s!%s%d", p.origin, ColumnName(max(int(p.column), 1)), p.line)
	case p.column == 0:
		return fmt.Sprintf("%s:%d", p.origin, p.line)
	}
	return fmt.Sprintf("%s:%d:%d", p.origin, p.line, p.column)
}
