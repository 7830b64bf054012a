package topology

import (
	"errors"
	"fmt"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// subject is what a value belongs to. It is put into words only for an error.
// The zero subject is the settings.
type subject struct{ kind, name, other string }

func switchNamed(name string) subject { return subject{kind: "switch", name: name} }

func (s subject) String() string {
	switch {
	case s.other != "":
		return fmt.Sprintf("the link from %s to %s", document.Quote(s.name), document.Quote(s.other))
	case s.name != "":
		return s.kind + " " + document.Quote(s.name)
	}
	return s.kind
}

// has opens a sentence about a value: `switch "a" has distance "x"`.
func (s subject) has(f field, node *document.Node) string {
	switch {
	case s == subject{}:
		return fmt.Sprintf("%s is %s", f, node.Describe())
	case node.Kind != document.Scalar:
		return fmt.Sprintf("%s has %s as its %s", s, node.Describe(), f)
	}
	return fmt.Sprintf("%s has %s %s", s, f, node.Describe())
}

// text returns a single value as a name, and false if there is none to read.
func (l *loader) text(node *document.Node, of subject, f field) (string, bool) {
	if node == nil || l.isUnknown(node) {
		return "", false
	}
	if node.Kind != document.Scalar {
		remedy := "Give it a single value."
		if f == fieldParent {
			remedy = "Give it one parent; a switch with two uplinks needs links in place of parents."
		}
		l.report.Errorf(node.At, "%s. %s", of.has(f, node), remedy)
		return "", false
	}
	return document.Name(node.Text), true
}

// readNumber sets dst if node holds a number, in notation if that is not nil.
func (l *loader) readNumber(node *document.Node, of subject, f field, notation *notation, dst *decimal.Decimal) bool {
	text, ok := l.text(node, of, f)
	if !ok {
		return false
	}
	plain, borrowed, err := notation.plain(f, text)
	var number decimal.Decimal
	if err == nil {
		number, err = decimal.Parse(plain)
	}
	if err == nil {
		*dst = number
		if borrowed {
			l.report.Warnf(node.At, "%s, which is read as %s because of the decimal mark in other fields. If that is wrong, write it without a separator of thousands.", of.has(f, node), number)
		}
	} else {
		l.report.Errorf(node.At, "%s, %s", of.has(f, node), explainNumber(err, text))
	}
	return err == nil
}

func explainNumber(err error, text string) string {
	switch {
	case errors.Is(err, decimal.ErrNegative):
		return "which is negative. Use 0 or more."
	case errors.Is(err, decimal.ErrTooLarge):
		return fmt.Sprintf("which has more than %d digits, so totals would overflow. Use a larger unit.", decimal.MaxDigits)
	case errors.Is(err, decimal.ErrTooLong):
		return fmt.Sprintf("which is longer than the limit of %s characters. Round it.", document.Count(decimal.MaxLength))
	case errors.Is(err, errAmbiguous):
		whole, rest, _ := strings.Cut(strings.ReplaceAll(text, ",", "."), ".")
		return fmt.Sprintf("which is ambiguous: the mark may separate thousands or decimals. Write %s%s or %[1]s.%[2]s0.", whole, rest)
	}
	return "which is not a number. Write digits with a decimal point and no unit, such as 650 or 6.5."
}

// readCount sets dst if node holds a whole number. A count of cores is at least 1.
func (l *loader) readCount(node *document.Node, of subject, f field, notation *notation, dst *int) {
	var number decimal.Decimal
	switch {
	case !l.readNumber(node, of, f, notation, &number):
	case number.Places() > 0:
		l.report.Errorf(node.At, "%s, which is not a whole number. Round it.", of.has(f, node))
	case number.IsZero() && f != fieldPorts:
		l.report.Errorf(node.At, "%s, but a plan has at least one core. Use 1 or more.", of.has(f, node))
	default:
		*dst = int(min(number.Units(0), NoLimit-1))
	}
}

// switchOf lays a switch's own fields, but for its name and parent, over base.
func (l *loader) switchOf(of subject, own []*document.Node, base Switch, notation *notation) Switch {
	l.readNumber(own[fieldDistance], of, fieldDistance, notation, &base.Distance)
	l.readNumber(own[fieldUpgradeCost], of, fieldUpgradeCost, notation, &base.UpgradeCost)
	l.readNumber(own[fieldWeight], of, fieldWeight, notation, &base.Weight)
	l.readNumber(own[fieldMaxDistance], of, fieldMaxDistance, notation, &base.MaxDistance)
	l.readCount(own[fieldPorts], of, fieldPorts, notation, &base.Ports)
	if own[fieldUpgradable] != nil { // even one that is not known yet overrides the default
		base.Role = Upgradable
	}
	if text, ok := l.text(own[fieldUpgradable], of, fieldUpgradable); ok {
		switch strings.ToLower(text) {
		case "true", "yes", "y", "on", "1":
		case "false", "no", "n", "off", "0":
			base.Role = Forbidden
		default:
			l.report.Errorf(own[fieldUpgradable].At, "%s. Use true or false.", of.has(fieldUpgradable, own[fieldUpgradable]))
		}
	}
	return base
}

// readSwitches gives the network its switches, without their parents.
func (l *loader) readSwitches(r *records) {
	l.Switches = make([]Switch, len(r.switches))
	for v := range r.switches {
		record := &r.switches[v]
		s := l.switchOf(switchNamed(record.name), record.fields[:], l.template, &r.notation)
		s.Name, s.At = record.name, record.at
		l.Switches[v] = s
		if l.valueOf(record, fieldUpgradeCost) == nil && !l.valueOf(record, fieldUpgradable).Is(document.Unknown) {
			l.unpriced = append(l.unpriced, v)
		}
	}
}

// valueOf is a switch's own value for a field, or else the default.
func (l *loader) valueOf(record *switchRecord, f field) *document.Node {
	if own := record.fields[f]; own != nil {
		return own
	}
	return l.defaults[f]
}
