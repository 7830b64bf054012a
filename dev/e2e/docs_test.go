package e2e

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

var (
	codeBlock    = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```")
	localLink    = regexp.MustCompile(`\]\(([^):#]+)(#[^)]*)?\)`)
	registryPage = regexp.MustCompile(`^docs/(index|(guides|data-sources|resources|functions)/.*)\.md$`)
	sectionLink  = regexp.MustCompile(`\]\(([^):#]*)#([^)]*)\)`)
	heading      = regexp.MustCompile(`(?m)^#+ (.*)$|<a id="([^"]*)"`)
	punctuation  = regexp.MustCompile(`[^\w -]`)
	prompt       = regexp.MustCompile(`(?m)^\$ `)
)

func readFiles(t *testing.T, root, dir, pattern string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(root), dir, func(path string, entry fs.DirEntry, err error) error {
		if matches, _ := filepath.Match(pattern, filepath.Base(path)); err != nil || entry.IsDir() || !matches {
			return err
		}
		text, err := os.ReadFile(filepath.Join(root, path))
		files[path] = string(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// Each code block in the docs is run, or is an excerpt of an example that is.
func TestDocs(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	s.Env = append(s.Env, "PLATFORMS="+platform)
	var exampleText strings.Builder
	for _, text := range readFiles(t, s.Checkout, "examples", "*") {
		exampleText.WriteString(text)
	}
	for page, text := range readFiles(t, s.Checkout, ".", "*.md") {
		for _, link := range localLink.FindAllStringSubmatch(text, -1) {
			if target := filepath.Join(filepath.Dir(page), link[1]); registryPage.MatchString(page) && !registryPage.MatchString(target) {
				t.Errorf("%s links to %s, which the registry does not show", page, target)
			}
			if _, err := os.Stat(filepath.Join(s.Checkout, filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s links to %s, which is missing", page, link[1])
			}
		}
		for _, block := range codeBlock.FindAllStringSubmatch(text, -1) {
			language, code := block[1], block[2]
			switch language {
			case "sh":
				// make test is what is running now.
				s.Shell(t, s.Checkout, strings.ReplaceAll(code, "make test", "make -n test"))
			case "console":
				checkTranscript(t, s, page, code)
			case "text": // a formula, a signature or a layout
			default:
				if !strings.Contains(exampleText.String(), code) {
					t.Errorf("%s has code that is in no example:\n%s", page, code)
				}
			}
		}
	}
}

func TestLinksToSections(t *testing.T) {
	t.Parallel()
	const root = "../.."
	pages := readFiles(t, root, "docs", "*.md")
	maps.Copy(pages, readFiles(t, root, "README.md", "*.md"))
	for page, text := range pages {
		for _, link := range sectionLink.FindAllStringSubmatch(text, -1) {
			target := page
			if link[1] != "" {
				target = filepath.ToSlash(filepath.Join(filepath.Dir(page), link[1]))
			}
			if !slices.Contains(anchorsOf(pages[target]), link[2]) {
				t.Errorf("%s links to #%s, which %s lacks", page, link[2], target)
			}
		}
	}
}

func anchorsOf(page string) (anchors []string) {
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		words := punctuation.ReplaceAllString(strings.ToLower(match[1]+match[2]), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}

// checkTranscript compares all that each command prints. A line of three dots stands for any lines.
func checkTranscript(t *testing.T, s *testenv.Sandbox, page, transcript string) {
	t.Helper()
	for _, turn := range prompt.Split(transcript, -1)[1:] {
		command, want, _ := strings.Cut(turn, "\n")
		got, _ := s.Try(t, s.Checkout, command) // the docs show errors too
		if !regexp.MustCompile(`(?s)^` + strings.ReplaceAll(regexp.QuoteMeta(want), `\.\.\.`+"\n", ".*") + `$`).MatchString(got) {
			t.Errorf("%s: %s printed\n%s", page, command, got)
		}
	}
}

func TestFormatExamplesAndHelpExamples(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	for _, name := range []string{"parents.yaml", "nested.yaml", "links.yaml", "switches.csv", "office.clab.yml", "node-link.json"} {
		if got := s.Shell(t, s.Checkout, "coreplan solve -o numeric examples/formats/"+name); got != "1411\n2\n" {
			t.Errorf("%s gave %s", name, got)
		}
	}
	check(t, s, s.Checkout, exchange{"cat examples/formats/office.xlsx | coreplan solve -o numeric", "1411\n2\n"})
	for _, command := range []string{"solve", "curve", "validate"} {
		_, examples, _ := strings.Cut(s.Shell(t, s.Checkout, "coreplan "+command+" --help"), "Examples:\n")
		examples, _, _ = strings.Cut(examples, "\n\n")
		if s.Shell(t, s.Checkout, examples) == "" {
			t.Errorf("the examples of %s print nothing", command)
		}
	}
	check(t, s, s.Checkout, exchange{"coreplan --help | sed -n '/^  max_cores/,/^$/p' | coreplan validate", "3 switches"})
}

func TestTheSchemaPageListsEachAttributeUnderATask(t *testing.T) {
	t.Parallel()
	page := readFiles(t, "../..", "docs/data-sources", "placement.md")["docs/data-sources/placement.md"]
	section := func(from, to string) string {
		_, rest, _ := strings.Cut(page, from)
		text, _, _ := strings.Cut(rest, to)
		return text
	}
	names := func(pattern, text string) (found []string) {
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
			found = append(found, match[1])
		}
		slices.Sort(found)
		return found
	}
	declared := names("(?m)^- `(\\w+)`", section("## Schema", "<a id="))
	if !slices.Contains(declared, "cores") {
		t.Fatalf("the page declares only %s", declared)
	}
	testenv.MustEqual(t, "the attributes by task", declared, names("`(\\w+)`", section("## By task", "## Example")), nil)
}
