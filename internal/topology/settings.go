package topology

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

func (l *loader) readArguments(arguments *document.Node) values {
	v := l.newVocabulary(argumentFields, nil)
	v.strict = true
	given := v.read(arguments)
	l.Format = Format(l.word(given[fieldFormat], fieldFormat))
	return given
}

// readNaming reads the two settings that decide what all other keys mean. Each
// comes from the arguments or, failing that, from the top of tree.
func (l *loader) readNaming(given values, tree *document.Node) {
	setting := func(f field) *document.Node {
		if tree == nil {
			return given[f]
		}
		for entry := range tree.Entries() {
			if given[f] == nil && entry.IsSet() && fold(entry.Key) == fold(f.String()) {
				return entry
			}
		}
		return nil
	}
	for _, item := range l.nameList(setting(fieldIgnoreFields), fieldIgnoreFields) {
		l.ignored[fold(item.Text)] = true
	}
	renames := setting(fieldFieldNames)
	if !l.isMap(renames, fieldFieldNames.String()) {
		return
	}
	v := l.newVocabulary(renamableFields, nil)
	v.strict, l.renames = true, map[field]*document.Node{}
	for f, name := range v.read(renames) {
		if _, ok := l.text(name, subject{}, field(f)); ok {
			l.renames[field(f)] = name
		}
	}
}

// readSettings lets the arguments win over the document, and reads the settings
// that need no switches.
func (l *loader) readSettings(given, written values) {
	settings := overlay(written, given)

	v := l.newVocabulary(defaultFields, nil)
	v.ours, v.misplaced = true, settingInDefaults
	for _, defaults := range []*document.Node{written[fieldDefaults], given[fieldDefaults]} {
		if l.isMap(defaults, fieldDefaults.String()) {
			l.defaults = overlay(l.defaults, v.read(defaults))
		} else if defaults != nil {
			l.defaults = doubtfulSwitch()
		}
	}
	l.template = l.switchOf(subject{kind: "defaults"}, l.defaults[:], Switch{Weight: decimal.New(1, 0), MaxDistance: decimal.Infinite(), Ports: NoLimit}, nil)

	l.MinCores, l.MaxCores, l.CostPerDistance = 1, NoLimit, decimal.New(1, 0)
	l.readCount(settings[fieldMinCores], subject{}, fieldMinCores, nil, &l.MinCores)
	l.readCount(settings[fieldMaxCores], subject{}, fieldMaxCores, nil, &l.MaxCores)
	l.readNumber(settings[fieldCostPerDistance], subject{}, fieldCostPerDistance, nil, &l.CostPerDistance)
	if l.MinCores > l.MaxCores {
		l.report.Errorf(settings[fieldMinCores].At, "min_cores is %d, which is above max_cores, %d. Lower the one or raise the other.", l.MinCores, l.MaxCores)
	}

	for _, f := range fieldRange(fieldExistingCores, fieldGateways) {
		l.lists[f] = l.nameList(settings[f], f)
	}
	loops := settings[fieldLoops]
	l.cutLoops = l.word(loops, fieldLoops) == loopsShortestPath
	if l.cutLoops && len(l.lists[fieldGateways]) == 0 && !l.unreadable[fieldGateways] {
		l.unreadable[fieldGateways] = true
		l.report.Errorf(loops.At, "loops = shortest_path keeps the shortest way to a gateway, so it needs gateways. Name the root of the network there.")
	}
}

func overlay(under, over values) values {
	for f, value := range over {
		if value != nil {
			under[f] = value
		}
	}
	return under
}

// isMap reports whether a value is a map that can be read now.
func (l *loader) isMap(node *document.Node, what string) bool {
	if node != nil && !l.isUnknown(node) && node.Kind != document.Map {
		l.report.Errorf(node.At, "%s must be a map of fields and their values, but is %s.", what, node.Describe())
	}
	return node.Is(document.Map)
}

// word reads a setting that is one of a few words. It returns "" if there is none.
func (l *loader) word(node *document.Node, f field) string {
	words := settingWords[f.String()]
	text, ok := l.text(node, subject{}, f)
	if i := slices.IndexFunc(words, func(word string) bool { return fold(word) == fold(text) }); i >= 0 {
		return words[i]
	}
	if ok {
		l.report.Errorf(node.At, "%s is %s. Use one of: %s.", f, node.Describe(), strings.Join(words, ", "))
	}
	l.unreadable[f] = node != nil
	return ""
}

// nameList returns the names in a list that can be read now. One name may stand for a list.
func (l *loader) nameList(node *document.Node, f field) []*document.Node {
	if node == nil {
		return nil
	}
	items := []document.Node{*node}
	if node.Kind == document.List {
		items = node.Items
	}
	var names []*document.Node
	for i := range items {
		item := &items[i]
		if item.Kind == document.Scalar && item.IsSet() {
			names = append(names, item)
			continue
		}
		if l.unreadable[f] = true; !l.isUnknown(item) {
			l.report.Errorf(item.At, "%s must be a list of names, but holds %s. Write it as [first, second].", f, item.Describe())
		}
	}
	return names
}
