using System.Collections.Concurrent;
using MOoFA.Testing;
using PuppeteerSharp;

namespace MOoFA.Analysis.Tests.Reports;

public sealed class ChromiumFactAttribute() : NeedsProgramFactAttribute(Chromium.Names);

/// <summary>Headless browsers, with and without WebGL, each started when a test first needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private readonly ConcurrentDictionary<bool, Task<IBrowser>> _browsers = [];

    public static string[] Names { get; } = ["chromium", "chromium-browser", "google-chrome"];

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        foreach (Task<IBrowser> browser in _browsers.Values)
        {
            await (await browser).DisposeAsync();
        }
    }

    internal async Task<OpenReport> OpenAsync(Action<string> save, bool webGl = false) =>
        await OpenReport.OpenAsync(await _browsers.GetOrAdd(webGl, Launch), save);

    private static Task<IBrowser> Launch(bool webGl) => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = NeedsProgramFactAttribute.Find(Names),
        Timeout = OpenReport.Patience,
        DefaultViewport = new ViewPortOptions { Width = 1280, Height = 1500 },
        Args =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync",
            webGl ? "--enable-unsafe-swiftshader" : "--disable-3d-apis",

            // Chromium will not start as root with its sandbox on.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? new[] { "--no-sandbox" } : [],
        ],
    });
}
