using System.Collections.Concurrent;
using MOoFA.Testing;
using PuppeteerSharp;

namespace MOoFA.Analysis.Tests.Reports;

/// <summary>A report in a browser tab. Closing it fails the test if a script threw or the page fetched anything.</summary>
internal sealed class OpenReport(IPage page) : IAsyncDisposable
{
    public const int Patience = 120_000;

    private readonly TempFolder _folder = new();
    private readonly ConcurrentQueue<string> _faults = [];

    public IPage Page => page;

    public static async Task<OpenReport> OpenAsync(IBrowser browser, Action<string> save)
    {
        var report = new OpenReport(await browser.NewPageAsync());
        await report.LoadAsync(save);
        return report;
    }

    public Task<T> EvaluateAsync<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    public Task<string[]> TextsAsync(string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "s => [...document.querySelectorAll(s)].map(node => node.textContent)", selector);

    public async Task<string> TextAsync(string selector) => Assert.Single(await TextsAsync(selector));

    public async Task ClickAsync(string selector)
    {
        await page.ClickAsync(selector);
        await SettleAsync();
    }

    /// <summary>Drags between two places in an element, given as shares of its box from the top left.</summary>
    public async Task DragAsync(string selector, (double X, double Y) from, (double X, double Y) to)
    {
        BoundingBox box = await (await page.QuerySelectorAsync(selector)).BoundingBoxAsync();
        await page.Mouse.MoveAsync(box.X + (box.Width * (decimal)from.X), box.Y + (box.Height * (decimal)from.Y));
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(
            box.X + (box.Width * (decimal)to.X), box.Y + (box.Height * (decimal)to.Y), new() { Steps = 3 });
        await page.Mouse.UpAsync();
        await page.WaitForSelectorAsync(".chip");
        await SettleAsync();
    }

    /// <summary>Returns the ends of each filter, as the bar shows them.</summary>
    public Task<double[]> FiltersAsync() =>
        EvaluateAsync<double[]>("[...document.querySelectorAll('.chip input')].map(field => Number(field.value))");

    public async Task<FrontTable> DownloadAsync()
    {
        ICDPSession session = await page.CreateCDPSessionAsync();
        await session.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = _folder.Root });
        await page.ClickAsync("#download");
        using var patience = new CancellationTokenSource(Patience);
        while (new FileInfo(_folder["selection.csv"]) is not { Exists: true, Length: > 0 })
        {
            await Task.Delay(20, patience.Token);
        }

        var table = FrontTable.Read(_folder["selection.csv"]);
        File.Delete(_folder["selection.csv"]);
        return table;
    }

    public Task SettleAsync() => page.EvaluateExpressionAsync("""
        (async () => {
          const frame = () => new Promise(requestAnimationFrame);
          do { await frame(); await frame(); } while (document.querySelector("[aria-busy=true]"));
        })()
        """);

    public async ValueTask DisposeAsync()
    {
        await page.DisposeAsync();
        _folder.Dispose();
        Assert.Empty(_faults);
    }

    private async Task LoadAsync(Action<string> save)
    {
        string address = new Uri(_folder["report.html"]).AbsoluteUri;
        save(_folder["report.html"]);
        page.DefaultTimeout = page.DefaultNavigationTimeout = Patience;
        page.PageError += (_, error) => _faults.Enqueue(error.Message);
        page.Console += (_, entry) => Report(entry.Message.Type == ConsoleType.Error, entry.Message.Text);
        page.Request += (_, sent) => Report(
            sent.Request.Url != address && sent.Request.Url.Split(':')[0] is not ("data" or "blob"), sent.Request.Url);
        await page.GoToAsync(address);
        await SettleAsync();
    }

    private void Report(bool isFault, string fault)
    {
        if (isFault)
        {
            _faults.Enqueue(fault);
        }
    }
}
