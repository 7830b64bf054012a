package document

import (
	"cmp"
	"fmt"
	"regexp"
)

// Origin is a file, an argument or a flag, or a value nested in one of them.
type Origin struct {
	argument string
	parent   *Origin
	label    string // a root's name, or a key
	index    int    // -1 for a key; a root's number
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
	case o.parent == nil:
		return Printable(o.label)
	case o.index >= 0:
		return fmt.Sprintf("%s[%d]", o.parent, o.index)
	case identifier.MatchString(o.label):
		return fmt.Sprintf("%s.%s", o.parent, o.label)
	}
	return fmt.Sprintf("%s[%s]", o.parent, Quote(o.label))
}

// Place is where a value was written. The zero Place is nowhere in particular.
type Place struct {
	origin       *Origin
	line, column int32
}

// Origin is the text that holds the place, or the value that it is.
func (p Place) Origin() *Origin { return p.origin }

// Argument is the Terraform argument that holds the place, or "".
func (p Place) Argument() string {
	if p.origin == nil {
		return ""
	}
	return p.origin.argument
}

// Compare orders places by their texts, as those were given, and within each.
func (p Place) Compare(q Place) int {
	return cmp.Or(cmp.Compare(p.text(), q.text()), cmp.Compare(p.line, q.line), cmp.Compare(p.column, q.column))
}

// SharesText is false for places in two of several texts.
func (p Place) SharesText(q Place) bool { return p.text() == q.text() }

func (p Place) text() int {
	if p.origin == nil || p.origin.parent != nil {
		return 0
	}
	return p.origin.index
}

func (p Place) String() string {
	switch {
	case p.origin == nil:
		return ""
	case p.line == 0:
		return p.origin.String()
	case p.column == 0:
		return fmt.Sprintf("%s:%d", p.origin, p.line)
	}
	return fmt.Sprintf("%s:%d:%d", p.origin, p.line, p.column)
}
