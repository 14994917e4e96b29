using System.Buffers;
using System.Net;
using System.Reflection;
using System.Text;
using System.Text.Json;

namespace MOoFA.Analysis;

/// <summary>Puts markup, styles, data, plotly.js and scripts from the folder Page into one file.</summary>
internal static class ReportPage
{
    // The page may fetch nothing. plotly.js compiles its 3D code at run time, and saves pictures through blobs.
    private const string Policy =
        "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:";

    public static void Write(
        TextWriter writer, string title, string markup, string[] scripts, Action<Utf8JsonWriter> writeData)
    {
        // The default encoder escapes < and >, so no name can end the script element.
        var data = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(data))
        {
            writeData(json);
        }

        writer.Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <title>{WebUtility.HtmlEncode(title)}</title>
            <link rel="icon" href="data:,">
            <style>
            {Own("page.css")}</style>
            </head>
            <body>
            <noscript>This report needs JavaScript.</noscript>
            <h1>{WebUtility.HtmlEncode(title)}</h1>
            {Own(markup)}<script type="application/json" id="data">{Encoding.UTF8.GetString(data.WrittenSpan)}</script>
            <script>{PlotlyJs()}</script>
            <script type="module">
            {string.Join('\n', scripts.Select(script => Own(script + ".js")))}</script>
            </body>
            </html>

            """);
    }

    private static string Own(string file) => Resource(typeof(ReportPage).Assembly, "Page." + file);

    private static string PlotlyJs()
    {
        Assembly plotly = typeof(Plotly.NET.GenericChart).Assembly;
        return Resource(plotly, plotly.GetManifestResourceNames().Single(name =>
            name.StartsWith("Plotly.NET.plotly-", StringComparison.Ordinal)
                && name.EndsWith(".min.js", StringComparison.Ordinal)));
    }

    private static string Resource(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
