package topology

import (
	"errors"

	"terraform-provider-coreplan/internal/document"
)

// ErrUnknown means that nothing is wrong so far, but Terraform does not yet know every value.
var ErrUnknown = errors.New("some values are not known yet")

// loader is the state of one call of Load.
type loader struct {
	Network
	report document.Report
	origin *document.Origin

	defaults   values
	template   Switch // the defaults, read
	lists      [fieldCount][]*document.Node
	cutLoops   bool
	unreadable [fieldCount]bool // settings, and links, that are unknown or wrong, in whole or in part

	foreign foreignFields
	renames map[field]*document.Node
	ignored map[string]bool  // by folded key
	used    [fieldCount]bool // fields that the topology has

	csvNotation notation
	unpriced    []int // switches with no upgrade_cost
	searches    int   // for the switch that a wrong name meant

	unknown bool // some value is not known yet
	partial bool // some switches or links could not be read, so none can be called missing
}

// Load reads and checks a topology. arguments is a map of settings that win over
// the document's, or nil. It returns warnings even with an error, which is a
// [*document.InputError] or [ErrUnknown].
func Load(source Source, arguments *document.Node) (*Network, []document.Problem, error) {
	l := &loader{origin: source.Origin, ignored: map[string]bool{}}
	err := l.load(source, arguments)
	if err == nil {
		err = l.report.Err()
	}
	if err == nil && l.unknown {
		err = ErrUnknown
	}
	if err != nil {
		return nil, l.report.Warnings, err
	}
	network := l.Network
	return &network, l.report.Warnings, nil
}

// load returns an error only if it cannot go on; others are in the report.
func (l *loader) load(source Source, arguments *document.Node) error {
	given := l.readArguments(arguments)
	l.readNaming(given, nil)
	if err := l.report.Err(); err != nil {
		return err
	}
	tree := source.Tree
	if source.Switches != nil || source.Links != nil {
		tree = l.documentOf(source.Switches, source.Links)
	}
	if l.unknown { // without the format and the names of the fields, nothing can be read
		tree = doubtful
	}
	if tree == nil {
		text, err := document.DecodeText(source.Text, l.origin, &l.report)
		if err != nil {
			return err
		}
		if l.Format = l.detect(source.FileName, text); l.Format == Numeric {
			return l.loadNumeric(text, given)
		}
		if tree, err = l.parse(source.FileName, text); err != nil {
			return err
		}
	}
	return l.loadTree(tree, given)
}

func (l *loader) loadTree(tree *document.Node, given values) error {
	if tree.Kind == document.List {
		tree = l.documentOf(tree, nil)
	}
	if l.isUnknown(tree) {
		l.readSettings(given, values{})
		return nil
	}
	if tree.Kind != document.Map && tree.IsSet() {
		return document.Errorf(tree.At, "this is not a topology. YAML or JSON needs switches or links at the top. "+
			"CSV needs a header with name and parent, or with from and to; field_names can map other columns. A path does not stand for its file here.")
	}
	l.readNaming(given, tree)
	namingUnknown := l.unknown
	if l.isContainerlab(tree) {
		tree = l.fromContainerlab(tree)
	}
	top := l.newVocabulary(documentFields, l.renames)
	top.misplaced = switchFieldAtTop
	written := top.read(tree)
	l.readSettings(given, written)
	if namingUnknown {
		return nil
	}

	records, err := l.collect(written[fieldSwitches], written[fieldLinks])
	if err != nil {
		return err
	}
	l.readSwitches(records)
	if len(records.links) > 0 || l.unreadable[fieldLinks] {
		l.growFromLinks(l.resolveLinks(records))
	} else {
		l.growFromParents(records)
	}
	l.applyCoreLists()
	l.warnAboutFields()
	return nil
}

// documentOf makes a document of switches and links, either of which may be nil.
func (l *loader) documentOf(switches, links *document.Node) *document.Node {
	doc := &document.Node{Kind: document.Map, At: l.origin.Place()}
	if switches != nil {
		doc.Items = append(doc.Items, l.entry(fieldSwitches, *switches))
	}
	if links != nil {
		doc.Items = append(doc.Items, l.entry(fieldLinks, *links))
	}
	return doc
}

// entry gives value the key that field_names has for a field.
func (l *loader) entry(f field, value document.Node) document.Node {
	value.Key, value.KeyAt = f.String(), value.At
	if renamed := l.renames[f]; renamed != nil {
		value.Key = renamed.Text
	}
	return value
}

// isUnknown reports, and remembers, that a value has to wait.
func (l *loader) isUnknown(node *document.Node) bool {
	unknown := node.Is(document.Unknown)
	l.unknown = l.unknown || unknown
	return unknown
}
