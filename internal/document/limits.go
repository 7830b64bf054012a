package document

import "strings"

// The limits on a document.
const (
	MaxBytes    = 256 << 20
	MaxItems    = 2_000_000  // in one list, map or table
	MaxValues   = 16_000_000 // in all, with aliases expanded
	MaxNesting  = 5_000
	tooManyText = "Split the network, or remove the data that coreplan does not use."
)

// CheckCounts refuses a document with more values, or a longer list, than the limits allow.
func CheckCounts(origin *Origin, values, items int) error {
	if items > MaxItems {
		return Errorf(origin.Place(), "the topology lists more than %s switches, links or other items, which is the limit. %s", Count(MaxItems), tooManyText)
	}
	if values > MaxValues {
		return Errorf(origin.Place(), "the topology holds more than %s values, which is the limit. %s", Count(MaxValues), tooManyText)
	}
	return nil
}

func nestingError(at Place) error {
	return Errorf(at, "lists and maps are nested more than %s deep, which is the limit. Give each switch a parent in place of children.", Count(MaxNesting))
}

// census counts the values of YAML or JSON, and the items of its longest list or
// map, by punctuation and indentation alone. Parsing takes hundreds of bytes for
// each value, so a document past the limits has to be refused before it.
type census struct {
	values, longest int

	indents []level // the open block collections
	flows   []int   // the items so far in each open bracket
}

type level struct{ indent, items int }

func checkCensus(text string, origin *Origin) error {
	if len(text) < 2*MaxItems {
		return nil
	}
	var c census
	for line := range strings.Lines(text) {
		content := strings.TrimLeft(line, " \t")
		if content == "" || content[0] == '\n' || content[0] == '#' {
			continue
		}
		if len(c.flows) == 0 {
			c.countBlockItem(len(line) - len(content))
		}
		c.countValues(content)
		if c.values > MaxValues || c.longest > MaxItems {
			break
		}
	}
	return CheckCounts(origin, c.values, c.longest)
}

func (c *census) countBlockItem(indent int) {
	for len(c.indents) > 0 && c.indents[len(c.indents)-1].indent > indent {
		c.indents = c.indents[:len(c.indents)-1]
	}
	if len(c.indents) == 0 || c.indents[len(c.indents)-1].indent < indent {
		c.indents = append(c.indents, level{indent: indent})
	}
	top := &c.indents[len(c.indents)-1]
	top.items++
	c.longest = max(c.longest, top.items)
}

func (c *census) countValues(line string) {
	inValue := false
	for i := range len(line) {
		switch last := len(c.flows) - 1; line[i] {
		case ' ', '\t', '\n':
			inValue = inValue && (i == 0 || line[i-1] != '-' && line[i-1] != '?')
		case '[', '{':
			if !inValue {
				c.values++
			}
			if inValue = false; last < MaxNesting {
				c.flows = append(c.flows, 1)
			}
		case ']', '}':
			c.flows = c.flows[:max(last, 0)]
		case ',':
			if inValue = false; last >= 0 {
				c.flows[last]++
				c.longest = max(c.longest, c.flows[last])
			}
		default:
			if !inValue {
				c.values++
			}
			inValue = true
		}
	}
}
