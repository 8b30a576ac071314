Hello %%
