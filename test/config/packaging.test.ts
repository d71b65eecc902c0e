// What electron-builder's own code makes of our configuration, short of building an installer.
import { createRequire } from 'node:module';
import { afterEach, expect, test, vi } from 'vitest';
import manifest from '../../package.json';

const require = createRequire(import.meta.url);
const builder = (path: string) => require(`app-builder-lib/out/${path}.js`);
// Its modules import each other in circles, and load only in this order.
builder('index');

async function configWith(env: Record<string, string>) {
  for (const [name, value] of Object.entries({ CSC_LINK: '', CSC_NAME: '', ...env })) vi.stubEnv(name, value);
  vi.resetModules();
  return (await import('../../electron.config.ts')).default;
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each<Record<string, string>>([{}, { CSC_LINK: 'certificate.p12' }])(
  'the schema accepts it with %o',
  async (env) => {
    const validate = (config: object) =>
      builder('util/config/config').validateConfiguration(config, { isEnabled: false });
    const config = await configWith(env);
    await validate(config);
    await expect(validate({ ...config, nsis: { perMashine: false } })).rejects.toThrow('configuration.nsis');
  },
);

test('the Windows installer asks for no administrator, and names a publisher', async () => {
  const config = await configWith({});
  const appInfo = new (builder('appInfo').AppInfo)({ metadata: manifest, config }, null);
  const packager = {
    appInfo,
    config,
    info: { metadata: manifest },
    getResource: async () => null,
    expandMacro: String,
  };
  const { prototype } = builder('targets/nsis/NsisTarget').NsisTarget;
  const target = Object.assign(Object.create(prototype), { packager, options: config.nsis });
  Object.assign(packager.info, { cancellationToken: { cancelled: false } });
  const defines = {};
  await target.configureDefines(false, defines);
  target.configureDefinesForAllTypeOfInstaller(defines);
  // With this, installer.nsi says "RequestExecutionLevel admin".
  expect(defines).not.toHaveProperty('INSTALL_MODE_PER_ALL_USERS');
  expect(defines).not.toHaveProperty('INSTALL_MODE_PER_ALL_USERS_DEFAULT');
  expect(defines).toHaveProperty('COMPANY_NAME', 'Dewline');
});

test('a Mac without a certificate signs ad hoc', async () => {
  const { mac } = await configWith({});
  vi.spyOn(builder('codeSign/macCodeSign'), 'findIdentity').mockResolvedValue(null);
  const helper = new (builder('mac/MacTargetHelper').MacTargetHelper)({});
  expect(await helper.findSigningIdentity(false, false, mac!.identity, null, mac)).toMatchObject({ name: '-' });
});

test.each(['CSC_LINK', 'CSC_NAME'])('with %s, signing and notarisation keep their defaults', async (name) => {
  expect(Object.keys((await configWith({ [name]: 'a certificate' })).mac!)).toEqual(['target', 'category']);
});

test("the AppImage's desktop entry keeps the sandbox", async () => {
  const config = await configWith({});
  const packager = { config, platformSpecificBuildOptions: config.linux, appInfo: {} };
  const helper = { computeDesktopEntry: (_options: object, command: string) => command };
  const target = new (builder('targets/appimage/AppImageTarget').default)('', packager, helper, '');
  expect(await target.desktopEntry.value).toBe('AppRun %U');
});
