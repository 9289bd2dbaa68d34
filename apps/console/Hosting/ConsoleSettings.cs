namespace Backstop.WebConsole;

/// <param name="Authority">The OpenID Connect provider's issuer address.</param>
/// <param name="ClientId">The console's id there.</param>
public sealed record OpenIdSettings(Uri Authority, string ClientId)
{
    public string? ClientSecret { get; init; }

    /// <summary>What bearer tokens must be issued for.</summary>
    public string Audience { get; init; } = ClientId;

    /// <summary>What tells one person from another, in a browser and with a bearer token alike.</summary>
    public string IdClaim { get; init; } = "sub";

    public string RolesClaim { get; init; } = "roles";

    public string MemberClaim { get; init; } = "member";

    /// <summary>Keeps the secret out of logs.</summary>
    public override string ToString() => $"{ClientId} at {Authority}{(IdClaim == "sub" ? "" : $", by {IdClaim}")}";
}

/// <param name="Common">The servers, the book, the clock, the address to listen on and the views' key, as a service has them.</param>
/// <param name="Services">Where each service's HTTP views are.</param>
public sealed record ConsoleSettings(ServiceSettings Common, IReadOnlyDictionary<ServiceName, Uri> Services)
{
    public const string SecretVariable = "BACKSTOP_CONSOLE_SECRET";
    public const string ScriptVariable = "BACKSTOP_CONSOLE_SCRIPT";
    public const string UrlVariable = "BACKSTOP_CONSOLE_URL";
    private const string AuthorityVariable = "BACKSTOP_OIDC_AUTHORITY";
    private const string ClientIdVariable = "BACKSTOP_OIDC_CLIENT_ID";

    /// <summary>Signs the sign-in keys. It counts for nothing once <see cref="OpenId"/> is set.</summary>
    public string? Secret { get; init; }

    public OpenIdSettings? OpenId { get; init; }

    /// <summary>The address that browsers use, where a proxy stands in front.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>On a drill clock: a file of the commands that are left to play, one envelope a line.</summary>
    public string? Script { get; init; }

    public bool IsDrill => Common.Clock == ClockMode.Drill;

    public static ConsoleSettings FromEnvironment()
    {
        var common = ServiceSettings.FromEnvironment();
        var addresses = Enum.GetValues<ServiceName>().ToDictionary(
            service => service, service => Address(VariableOf(service)) ?? throw NotSet(VariableOf(service), "that service's address"));
        var settings = new ConsoleSettings(common, addresses)
        {
            Secret = ViewsKey.SecretIn(SecretVariable),
            OpenId = OpenIdFromEnvironment(),
            PublicUrl = Address(UrlVariable),
            Script = ServiceSettings.Variable(ScriptVariable),
        };
        return settings switch
        {
            { Common.ViewsKey: null } => throw NotSet(ViewsKey.Variable, "the key that the services have"),
            { Secret: null, OpenId: null } => throw new SettingException(
                $"The console has no open mode. Set {AuthorityVariable} for OpenID Connect, or {SecretVariable} for sign-in keys."),
            _ => settings,
        };
    }

    /// <summary>The environment that gives the console's program these settings. It inherits any for OpenID Connect.</summary>
    public Dictionary<string, string> ToEnvironment() =>
        new(Common.ToEnvironment().Concat(Services.Select(each => KeyValuePair.Create(VariableOf(each.Key), each.Value.OriginalString))))
        {
            [SecretVariable] = Secret ?? "",
            [ScriptVariable] = Script ?? "",
        };

    public override string ToString() => $"The console of {Common.Book.Name}";

    public static OpenIdSettings? OpenIdFromEnvironment()
    {
        if (Address(AuthorityVariable) is not { } authority)
        {
            return null;
        }

        if (authority.Scheme != Uri.UriSchemeHttps && !authority.IsLoopback)
        {
            throw new SettingException($"{AuthorityVariable} must be an https:// address, unless it is on this machine.");
        }

        var provider = new OpenIdSettings(
            authority, ServiceSettings.Variable(ClientIdVariable) ?? throw NotSet(ClientIdVariable, "the console's id at the provider"));
        return provider with
        {
            ClientSecret = ServiceSettings.Variable("BACKSTOP_OIDC_CLIENT_SECRET"),
            Audience = ServiceSettings.Variable("BACKSTOP_OIDC_AUDIENCE") ?? provider.Audience,
            IdClaim = ServiceSettings.Variable("BACKSTOP_OIDC_ID_CLAIM") ?? provider.IdClaim,
            RolesClaim = ServiceSettings.Variable("BACKSTOP_OIDC_ROLES_CLAIM") ?? provider.RolesClaim,
            MemberClaim = ServiceSettings.Variable("BACKSTOP_OIDC_MEMBER_CLAIM") ?? provider.MemberClaim,
        };
    }

    private static string VariableOf(ServiceName service) => $"BACKSTOP_{service.Slug().Replace('-', '_').ToUpperInvariant()}_URL";

    private static Uri? Address(string variable) => ServiceSettings.Variable(variable) switch
    {
        null => null,
        var text when Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" => url,
        _ => throw new SettingException($"{variable} is not an http:// or https:// address."),
    };

    private static SettingException NotSet(string variable, string what) => new($"{variable} is not set. Give it {what}.");
}
