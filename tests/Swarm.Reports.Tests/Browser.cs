using Microsoft.Playwright;

namespace Swarm.Reports.Tests;

/// <summary>The system's Chromium, started when a test first needs it.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright _playwright;
    private IBrowser _chromium;

    /// <summary>
    /// Opens a file with the network off. Every console error, script error and request for anything else becomes a
    /// complaint.
    /// </summary>
    public async Task<IPage> Open(string path, int width, ICollection<string> complaints)
    {
        var executable = Tools.Require("chromium");
        _playwright ??= await Playwright.CreateAsync();
        _chromium ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable });
        var page = await _chromium.NewPageAsync(
            new()
            {
                Offline = true,
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        page.SetDefaultTimeout(120_000);
        var address = new Uri(path).AbsoluteUri;
        page.Console += (_, message) => ComplainIf(message.Type is "error" or "warning", message.Text);
        page.PageError += (_, error) => ComplainIf(true, error);
        page.Request += (_, request) =>
            ComplainIf(
                request.Url != address && !request.Url.StartsWith("blob:", StringComparison.Ordinal),
                request.Url
            );
        await page.GotoAsync(address);
        return page;

        void ComplainIf(bool wrong, string complaint)
        {
            if (wrong)
            {
                complaints.Add(complaint);
            }
        }
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_chromium?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
    }
}
