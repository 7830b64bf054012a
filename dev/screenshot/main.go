// Screenshot saves the top of a page, down to the end of its map, as a PNG.
package main

import (
	"context"
	"errors"
	"log"
	"os"

	"github.com/chromedp/chromedp"

	"terraform-provider-coreplan/dev/browser"
)

const width = 1180

func main() {
	if err := run(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func run(args []string) error {
	if len(args) != 2 {
		return errors.New("usage: screenshot PAGE PNG")
	}
	tab, stop, err := browser.Start(context.Background())
	if err != nil {
		return err
	}
	defer stop()
	if err := browser.Open(tab, args[0], width, width); err != nil {
		return err
	}
	height, err := chromedp.Run(tab, chromedp.Evaluate[int64](`Math.ceil(document.querySelector("#picture").getBoundingClientRect().bottom) + 16`))
	if err != nil {
		return err
	}
	if err := browser.Open(tab, args[0], width, height); err != nil {
		return err
	}
	png, err := chromedp.Run(tab, chromedp.CaptureScreenshot())
	if err != nil {
		return err
	}
	return os.WriteFile(args[1], png, 0o644)
}
