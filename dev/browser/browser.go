// Package browser opens pages in a headless Chromium, for the test of the page and for the README's picture.
package browser

import (
	"context"
	"errors"
	"net/url"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/chromedp"
)

// ErrMissing means that there is no browser.
var ErrMissing = errors.New("there is no chromium, chromium-browser or google-chrome on PATH")

// patience keeps a browser that hangs from holding up its caller for good.
const patience = 8 * time.Minute

// Start returns a tab, and a function that ends the browser.
func Start(ctx context.Context) (tab context.Context, stop func(), err error) {
	path, err := find()
	if err != nil {
		return nil, nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.Flag("disable-component-update", true))
	ctx, stopWaiting := context.WithTimeout(ctx, patience)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	tab, stopTab := chromedp.NewContext(ctx)
	stop = func() {
		stopTab()
		stopBrowser()
		stopWaiting()
	}
	if err := chromedp.Do(tab); err != nil {
		stop()
		return nil, nil, err
	}
	return tab, stop, nil
}

func find() (string, error) {
	for _, name := range [...]string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", ErrMissing
}

// Open loads a file in a window of some size.
func Open(tab context.Context, path string, width, height int64) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	return chromedp.Do(tab, chromedp.EmulateViewport(width, height), chromedp.Navigate(address.String()))
}
