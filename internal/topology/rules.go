package topology

import (
	"fmt"
	"iter"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// mention is a switch in a list of names.
type mention struct {
	index int
	at    document.Place
}

// listed finds the switches that a setting names.
func (l *loader) listed(f field) []mention {
	var mentions []mention
	for _, name := range l.lists[f] {
		if index, ok := l.find(document.Name(name.Text)); ok {
			mentions = append(mentions, mention{index, name.At})
		} else {
			l.unreadable[f] = true
			l.reportUndefined(name, fmt.Sprintf("%s names %s", f, name.Describe()), l.names)
		}
	}
	return mentions
}

// applyCoreLists gives the switches their roles. A switch that is both existing
// and required is existing: it is a core, and has been paid for.
func (l *loader) applyCoreLists() {
	forbidden := map[int]bool{}
	for _, m := range l.listed(fieldForbiddenCores) {
		forbidden[m.index], l.Switches[m.index].Role = true, Forbidden
	}
	for _, f := range [...]field{fieldExistingCores, fieldRequiredCores} {
		for _, m := range l.listed(f) {
			switch s := &l.Switches[m.index]; {
			case forbidden[m.index]:
				l.report.Errorf(m.at, "switch %s is in both %s and forbidden_cores. Take it off one list.", l.quoted(m.index), f)
			case f == fieldExistingCores || s.Role == Existing:
				s.Role = Existing
			case s.Role != Forbidden:
				s.Role = Required
			case !l.unreadable[fieldExistingCores]:
				l.report.Errorf(m.at, "switch %s is in required_cores, but is not upgradable. Take it off the list, or make it upgradable.", l.quoted(m.index))
			}
		}
	}

	charged := func(s *Switch) bool { return s.Role == Upgradable || s.Role == Required }
	for v := range l.Switches {
		if s := &l.Switches[v]; !charged(s) {
			s.UpgradeCost = decimal.Decimal{}
		}
	}
	for _, v := range l.unpriced {
		if s := &l.Switches[v]; charged(s) && !l.unreadable[fieldExistingCores] && !l.unreadable[fieldForbiddenCores] {
			l.reportMissing(s.At, switchNamed(s.Name), fieldUpgradeCost)
		}
	}
}

func (l *loader) reportMissing(at document.Place, of subject, f field) {
	l.report.Errorf(at, "%s has no "+f.String()+". Give it one, or set one for all in defaults.", of)
}

// reportUndefined reports a name that is no switch, unless some switches could not be read.
func (l *loader) reportUndefined(name *document.Node, opening string, names iter.Seq[string]) {
	if l.partial {
		return
	}
	remedy := "Add that switch, or correct the name."
	if strings.Contains(name.Text, ",") {
		remedy += " A list of several is written [first, second]."
	}
	// Each search reads every name, so only so many are made.
	if l.searches++; l.searches <= document.MaxErrors {
		remedy = suggest(document.Name(name.Text), names, remedy)
	}
	l.report.Errorf(name.At, "%s, which is not defined. %s", opening, remedy)
}
