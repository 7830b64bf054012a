package document

import (
	"io"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"
)

var (
	errorLine     = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)
	brokenBlock   = regexp.MustCompile(`^did not find expected (key|'-')`)
	gapReason     = regexp.MustCompile(`expected (',' or|alphabetic|node content)|any token`)
	unknownAnchor = regexp.MustCompile(`^unknown anchor '(.*)' referenced`)
)

// slips are causes that the parser's own words do not give away.
var slips = []struct {
	reason, pattern *regexp.Regexp
	remedy          string
}{
	{regexp.MustCompile(`any token|tab character`), regexp.MustCompile(`(?m)^ *\t+ *[^\s#]`), "Indent with spaces, not tabs."},
	{regexp.MustCompile(`any token`), regexp.MustCompile("(?m)^```"), "Remove the Markdown fence around it."},
	{regexp.MustCompile(`mapping values|expected`), regexp.MustCompile(`(?m)(:|^ *)\x{a0}`), "Replace the no-break space on this line with a plain one."},
	{regexp.MustCompile(`mapping values|expected`), regexp.MustCompile(`(?m)^ *//`), "Start a comment with #, not //."},
}

// syntaxError gives an error of the YAML parser a place and a remedy. The parser
// has read so many bytes of text.
func syntaxError(err error, text string, consumed int, origin *Origin) error {
	reason := err.Error()
	line := 1
	if match := errorLine.FindStringSubmatch(reason); match != nil {
		reason = reason[len(match[0]):]
		if number, err := strconv.Atoi(match[1]); err == nil { // the parser leaves out line 1
			line = number
		}
	}
	offset, wayRound := firstGap(text[:consumed])
	reachesLine := offset >= 0 && strings.Count(text[:offset], "\n") >= line-1
	if reachesLine && gapReason.MatchString(reason) {
		return Errorf(origin.LineOf(text, offset), "this line is valid YAML that coreplan's parser cannot read. %s", wayRound)
	}
	at := origin.At(line, 0)
	remedy := "Check the indentation, colons, quotes and brackets on this line and those next to it."
	if brokenBlock.MatchString(reason) {
		at = origin.LineOf(text, breakingLine(text[:consumed], err))
	}
	if match := unknownAnchor.FindStringSubmatch(reason); match != nil {
		at = origin.LineOf(text, max(0, strings.Index(text, "*"+match[1])))
		remedy = "Define the anchor with & before this alias, or put the text in quotes."
	}
	switch {
	case strings.Contains(reason, "exceeded max depth"):
		return nestingError(at)
	case strings.Contains(reason, "control characters"):
		at = origin.LineOf(text, max(0, strings.IndexFunc(text, func(r rune) bool { return acts(r) && r != '\n' && r != '\t' })))
		remedy = "Remove the invisible character from this line."
	default:
		for _, slip := range slips {
			if match := slip.pattern.FindStringIndex(text); match != nil && slip.reason.MatchString(reason) {
				at = origin.LineOf(text, match[0])
				remedy = slip.remedy
			}
		}
	}
	return Errorf(at, "this is not valid YAML or JSON (%s). %s", Printable(reason), remedy)
}

// breakingLine returns an offset in the line that broke a block. The parser names
// the line on which the block began, which may be thousands earlier, and it reads
// a little past the fault; so lines are taken off the end while the error stays.
func breakingLine(read string, failure error) int {
	for range 3 {
		start := strings.LastIndexByte(strings.TrimRight(read, " \n"), '\n') + 1
		if err := yaml.Unmarshal([]byte(read[:start]), new(yaml.Node)); err == nil || err.Error() != failure.Error() {
			break
		}
		read = read[:start]
	}
	return len(strings.TrimRight(read, " \n"))
}

// lineReader hands out a line at a time, so that its offset shows how far the parser has come.
type lineReader struct {
	text   string
	offset int
}

func (r *lineReader) Read(p []byte) (int, error) {
	next := r.text[r.offset:min(len(r.text), r.offset+len(p))]
	if next == "" {
		return 0, io.EOF
	}
	if end := strings.IndexByte(next, '\n'); end >= 0 {
		next = next[:end+1]
	}
	r.offset += len(next)
	return copy(p, next), nil
}
