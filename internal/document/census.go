package document

import "strings"

// census counts the values of YAML or JSON, and the items of its longest list or
// map, by punctuation and indentation alone. Parsing takes hundreds of bytes for
// each value, so a document past the limits has to be refused before it.
type census struct {
	values, longest int

	// The items under all keys named children count as one list.
	children      int
	afterChildren bool // the line before ended with that key

	blocks, flows []collection // the open ones, by indentation and by brackets
}

type collection struct {
	indent, items int
	isChildren    bool
}

func checkCensus(text string, origin *Origin) error {
	if len(text) < 2*MaxItems {
		return nil
	}
	c := takeCensus(text)
	return CheckCounts(origin, c.values, c.longest)
}

// CheckTogether refuses texts in any format that pass a limit only together.
func CheckTogether(texts []string, origin *Origin) error {
	bytes, values := 0, 0
	for _, text := range texts {
		bytes += len(text)
	}
	if err := CheckSize(origin, bytes); err != nil || bytes < 2*MaxItems {
		return err
	}
	for _, text := range texts {
		values += max(takeCensus(text).values, strings.Count(text, "\n")+strings.Count(text, ";"), strings.Count(text, "|"))
	}
	return CheckCounts(origin, values, 0)
}

func takeCensus(text string) (c census) {
	for line := range strings.Lines(text) {
		content := strings.TrimLeft(line, " \t")
		if content == "" || content[0] == '\n' || content[0] == '#' {
			continue
		}
		indent := len(line) - len(content)
		if content[0] == '-' { // a list may be level with its key
			indent++
		}
		if len(c.flows) == 0 {
			c.countBlockItem(indent)
		}
		c.countValues(content)
		c.afterChildren = endsWithChildren(content)
		if c.values > MaxValues || c.longest > MaxItems {
			break
		}
	}
	return c
}

func endsWithChildren(text string) bool {
	key, isKey := strings.CutSuffix(strings.TrimRight(text, " \n"), ":")
	return isKey && strings.HasSuffix(strings.TrimSuffix(key, `"`), "children")
}

func (c *census) countItem(open []collection) {
	top := &open[len(open)-1]
	top.items++
	if top.isChildren {
		c.children++
	}
	c.longest = max(c.longest, top.items, c.children)
}

func (c *census) countBlockItem(indent int) {
	for len(c.blocks) > 0 && c.blocks[len(c.blocks)-1].indent > indent {
		c.blocks = c.blocks[:len(c.blocks)-1]
	}
	if len(c.blocks) == 0 || c.blocks[len(c.blocks)-1].indent < indent {
		c.blocks = append(c.blocks, collection{indent: indent, isChildren: c.afterChildren})
	}
	c.countItem(c.blocks)
}

func (c *census) countValues(line string) {
	inValue := false
	for i := range len(line) {
		switch line[i] {
		case ' ', '\t', '\n':
			inValue = inValue && line[i-1] != '-' && line[i-1] != '?'
		case ']', '}':
			c.flows = c.flows[:max(len(c.flows)-1, 0)]
		case ',':
			inValue = false
			if len(c.flows) > 0 {
				c.countItem(c.flows)
			}
		default:
			if !inValue {
				c.values++
			}
			inValue = line[i] != '[' && line[i] != '{'
			if !inValue {
				c.openFlow(line[:i], line[i+1:])
			}
		}
	}
}

func (c *census) openFlow(before, after string) {
	if len(c.flows) > MaxNesting {
		return
	}
	c.flows = append(c.flows, collection{isChildren: endsWithChildren(before)})
	if !strings.HasPrefix(after, "]") && !strings.HasPrefix(after, "}") {
		c.countItem(c.flows)
	}
}
