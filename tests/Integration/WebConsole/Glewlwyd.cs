using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Backstop.Servers;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>A real OpenID Connect provider, Debian's <c>glewlwyd</c>, on loopback with a database of its own.</summary>
internal sealed class Glewlwyd : IAsyncDisposable
{
    public const string ClientId = "console";
    private const string One = """{"multiple": false, "read": true, "write": true}""";
    private const string Many = """{"multiple": true, "read": true, "write": true}""";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("backstop-provider-");
    private readonly int port = FreePort.Next();
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private ChildProcess? server;

    public static bool IsInstalled => Execution.OnPath("glewlwyd") is not null;

    /// <summary>The client's secret, and each person's password.</summary>
    public string Secret { get; } = BrokerAccount.NewPassword();

    public Uri Issuer => new($"{Api}/oidc");

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    private string Api => $"http://127.0.0.1:{port}/api";

    public async Task Start()
    {
        await Execution.Succeeding(folder.FullName, ["sh", "-ec", """
            sqlite3 users.db 'pragma synchronous = off' '.read /usr/share/dbconfig-common/data/glewlwyd/install/sqlite3'
            cp -RL /usr/share/glewlwyd/webapp pages || true
            rm -rf pages/config.json && cp /usr/share/glewlwyd/templates/config.json pages
            """]);
        await File.WriteAllTextAsync($"{folder}/settings", $$"""
            port={{port}}
            bind_address="127.0.0.1"
            external_url="http://127.0.0.1:{{port}}"
            login_url="login.html"
            api_prefix="api"
            static_files_path="pages/"
            static_files_mime_types=({extension=".html" mime_type="text/html"}, {extension=".css" mime_type="text/css"},
              {extension=".js" mime_type="application/javascript"}, {extension=".json" mime_type="application/json"})
            log_mode="console"
            log_level="INFO"
            cookie_secure=0
            cookie_same_site="lax"
            hash_algorithm="SHA512"
            user_module_path="/usr/lib/glewlwyd/user"
            client_module_path="/usr/lib/glewlwyd/client"
            user_auth_scheme_module_path="/usr/lib/glewlwyd/scheme"
            plugin_module_path="/usr/lib/glewlwyd/plugin"
            database={type="sqlite3" path="users.db"}
            """, Cancel);
        server = ChildProcess.Start(new("glewlwyd", ["--config-file=settings"], $"{folder}/log") { WorkingDirectory = folder.FullName });
        Assert.True(await server.WaitForOutputAsync("Glewlwyd started", Cancel), server.Log.Tail());

        // The package's first account, in a database that lasts for one test.
        await Call(HttpMethod.Post, "auth/", """{"username": "admin", "password": "password"}""");
        await Call(HttpMethod.Put, "mod/user/database", $$"""
            {"module": "database", "name": "database", "order_rank": 0, "readonly": false, "parameters": {
              "use-glewlwyd-connection": true, "pbkdf2-iterations": 1000, "data-format": {"duty": {{Many}}, "staff": {{One}} } } }
            """);
        await Call(HttpMethod.Put, "mod/user/database/reset", "{}");
        await Call(HttpMethod.Put, "mod/client/database", $$"""
            {"module": "database", "name": "database", "order_rank": 0, "readonly": false, "parameters": {
              "use-glewlwyd-connection": true, "data-format": {"client_secret": {{One}}, "redirect_uri": {{Many}},
                "authorization_type": {{Many}}, "token_endpoint_auth_method": {{Many}}, "post_logout_redirect_uris": {{Many}} } } }
            """);
        await Call(HttpMethod.Put, "mod/client/database/reset", "{}");
        using var key = RSA.Create(2048);
        await Call(HttpMethod.Post, "mod/plugin/", $$"""
            {"module": "oidc", "name": "oidc", "parameters": {
              "iss": "{{Issuer}}", "jwt-type": "rsa", "jwt-key-size": "256", "jwks-show": true, "subject-type": "pairwise",
              "key": {{JsonValue.Create(key.ExportRSAPrivateKeyPem()).ToJsonString()}},
              "cert": {{JsonValue.Create(key.ExportSubjectPublicKeyInfoPem()).ToJsonString()}},
              "access-token-duration": 3600, "refresh-token-duration": 3600, "code-duration": 600, "allowed-scope": ["openid"],
              "auth-type-code-enabled": true, "auth-type-password-enabled": true, "allow-non-oidc": true,
              "pkce-allowed": true, "pkce-required": true, "email-claim": "mandatory",
              "session-management-allowed": true, "session-cookie-name": "SID", "session-cookie-expiration": 3600,
              "front-channel-logout-allowed": true,
              "claims": [{"name": "roles", "user-property": "duty", "type": "string", "mandatory": true, "on-demand": false},
                {"name": "oid", "user-property": "staff", "type": "string", "mandatory": true, "on-demand": false}],
              "additional-parameters": [{"user-parameter": "duty", "token-parameter": "roles"},
                {"user-parameter": "staff", "token-parameter": "oid"}]} }
            """);
    }

    /// <summary>Registers the console, and one operator who has agreed to be known to it.</summary>
    public async Task Register(Uri console, string name, string staffNumber)
    {
        await Call(HttpMethod.Post, "client/", $$"""
            {"client_id": "{{ClientId}}", "name": "Backstop", "confidential": true, "client_secret": "{{Secret}}", "enabled": true,
              "scope": [], "authorization_type": ["code", "password"], "token_endpoint_auth_method": ["client_secret_post"],
              "redirect_uri": ["{{console}}signin-oidc"], "post_logout_redirect_uris": ["{{console}}signed-out"]}
            """);
        await Call(HttpMethod.Post, "user/", $$"""
            {"username": "{{name}}", "email": "{{name}}@example.com", "password": "{{Secret}}", "enabled": true,
              "scope": ["openid", "g_profile"], "duty": ["operator"], "staff": "{{staffNumber}}"}
            """);
        await Call(HttpMethod.Post, "auth/", $$"""{"username": "{{name}}", "password": "{{Secret}}"}""");
        await Call(HttpMethod.Put, $"auth/grant/{ClientId}", """{"scope": "openid"}""");
    }

    /// <summary>As a program would get one.</summary>
    public async Task<string> AccessToken(string name)
    {
        using var request = Caller.Form(
            ("grant_type", "password"), ("username", name), ("password", Secret), ("scope", "openid"), ("client_id", ClientId),
            ("client_secret", Secret));
        using var answer = await http.PostAsync($"{Issuer}/token", request, Cancel);
        return (string)(await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>(Cancel))!["access_token"]!;
    }

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
        folder.Delete(recursive: true);
    }

    private async Task Call(HttpMethod method, string path, string json)
    {
        using var request = new HttpRequestMessage(method, $"{Api}/{path}") { Content = new StringContent(json, null, "application/json") };
        using var answer = await http.SendAsync(request, Cancel);
        Assert.True(answer.IsSuccessStatusCode, $"{path}: {await answer.Content.ReadAsStringAsync(Cancel)}\n{server!.Log.Tail()}");
    }
}
