package browser

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/page"
)

// Windows, in pixels. Paper is A4 within the page's margins.
const (
	wide   = 1280
	narrow = 360
	paper  = 703
	height = 900
)

// flaws is a script that lists what is wrong with the layout of a page.
//
//go:embed testdata/flaws.js
var flaws string

func TestThePageInABrowser(t *testing.T) {
	testenv.SkipIfShort(t)
	tab, stop, err := Start(t.Context())
	if errors.Is(err, ErrMissing) {
		t.Skip(err)
	}
	if err != nil {
		t.Fatal(err)
	}
	defer stop()

	const rules = "gateways: [s0-0, s4-5]\ngateway_uplinks: 2\ndiverse_routes: true\ncost_per_distance: $1.25\ndefaults: {ports: 8, load: 1, max_load: 9}\n"
	campus := rules + plans.Town(5, 6, true, rand.New(rand.NewPCG(1, 0)))
	markup := "<img src=x onerror=document.title=1>" + strings.Repeat("W", 80)
	for name, plan := range map[string]*named.Plan{
		"a campus with manholes": plans.Solve(t, campus),
		"long names with markup": plans.Solve(t, strings.ReplaceAll(campus, "s0-0", markup)),
		"a plain tree":           plans.Explain(t, string(netgen.YAML(netgen.New(netgen.Campus, 40, 4, 1)))),
		"5,000 switches":         plans.Solve(t, "max_cores: 150\n"+plans.Town(50, 100, false, rand.New(rand.NewPCG(1, 0)))),
	} {
		t.Run(name, func(t *testing.T) {
			v := visit{T: t, tab: tab, path: filepath.Join(t.TempDir(), "plan.html")}
			v.must(os.WriteFile(v.path, []byte(page.HTML(plan)), 0o644))
			v.checkScreen(narrow)
			v.checkScreen(wide)
			if plan.Network.Unplaced == nil {
				v.checkMap()
			}
			v.checkPaper(len(plan.Runs) + len(plan.Trunks))
		})
	}
}

// visit is one page in a tab.
type visit struct {
	*testing.T
	tab  context.Context
	path string
}

func (v visit) must(err error) {
	v.Helper()
	if err != nil {
		v.Fatal(err)
	}
}

func ask[T any](v visit, script string) T {
	v.Helper()
	answer, err := chromedp.Run(v.tab, chromedp.Evaluate[T](script))
	v.must(err)
	return answer
}

func (v visit) open(media string, width int64) {
	_, err := chromedp.Call(v.tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media})
	v.must(err)
	v.must(Open(v.tab, v.path, width, height))
	for _, flaw := range ask[[]string](v, flaws) {
		v.Errorf("on %s, %d pixels wide: %s", media, width, flaw)
	}
}

// visible counts the elements that a reader can see.
func (v visit) visible(selector string) int {
	return ask[int](v, `[...document.querySelectorAll("`+selector+`")].filter(e => e.checkVisibility()).length`)
}

// click returns once the page has been drawn again.
func (v visit) click(selector string) {
	script := `document.querySelector("` + selector + `").click(); new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))`
	_, err := chromedp.Run(v.tab, chromedp.Evaluate[float64](script, chromedp.EvalAwaitPromise))
	v.must(err)
}

const cables = "#schedule tbody tr"

func (v visit) checkScreen(width int64) {
	v.open("screen", width)
	if v.visible(cables) > 0 {
		v.Error("the schedule is not folded")
	}
	v.click("#schedule summary")
	if v.visible(cables) == 0 {
		v.Error("the schedule does not unfold")
	}
}

// checkMap points at a switch, on the enlarged map if there is one.
func (v visit) checkMap() {
	if v.visible(".enlarged") > 0 {
		v.click("#cores tr:last-child .badge")
		if v.visible(".enlarged :target") != 1 {
			v.Error("a core's letter does not lead to its place")
		}
	}
	at := ask[[2]float64](v, `{
		const marker = [...document.querySelectorAll(".trace + rect")].at(-1)
		marker.scrollIntoView({block: "center", inline: "center"})
		const box = marker.getBoundingClientRect();
		[box.x + box.width / 2, box.y + box.height / 2]
	}`)
	before := v.visible(".trace")
	v.must(chromedp.Do(v.tab, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at[0], at[1])))
	if lit := v.visible("g:hover > .trace"); before > 1 || lit != 1 {
		v.Errorf("%d routes are lit at first, and %d under the pointer", before, lit)
	}
}

func (v visit) checkPaper(rows int) {
	v.open("print", paper)
	if shown := v.visible(cables); shown != rows {
		v.Errorf("%d of %d cables would be printed", shown, rows)
	}
	pdf, err := chromedp.Run(v.tab, chromedp.PrintToPDF())
	v.must(err)
	const mostRowsOnAPage = 60
	if pages := bytes.Count(pdf, []byte("/Type /Page\n")); pages < 2+rows/mostRowsOnAPage || pages > 8+rows/10 {
		v.Errorf("%d cables take %d pages", rows, pages)
	}
}
